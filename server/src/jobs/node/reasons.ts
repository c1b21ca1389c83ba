const REASONS: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
  Z_BUF_ERROR: 'its gzip data is damaged: it is cut off before its end. Copy or download it again',
};

/** Why a file could not be read or written. */
export function reasonOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return REASONS[code] ?? (code.startsWith('Z_') ? `its gzip data is damaged (${message})` : message);
}
