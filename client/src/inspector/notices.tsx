// What the page says of the reading itself: how far it is, or why there is none.
import type { VNode } from 'preact';
import { post } from './host';
import type { PageState } from './messages';
import { Icon, IconButton, Prose } from './parts';

interface Props {
  state: PageState;
  complaint: Error | undefined;
}

/** In place of a tab, while there is no model. */
export function Loading({ state: { fileName, progress, trouble }, complaint }: Props): VNode {
  const failure = progress ? undefined : (trouble?.message ?? complaint?.message);
  return (
    <div class="centred loading" role="status">
      <h1>{fileName}</h1>
      {failure ? (
        <>
          <p>
            <Icon name={trouble?.kind === 'cancelled' ? 'info' : 'error'} /> <Prose text={failure} />
          </p>
          <button class="primary" onClick={() => post({ type: 'reload' })}>
            Read Again
          </button>
        </>
      ) : (
        <>
          <Progress share={progress?.share} />
          <p class="quiet">{progressText(progress)}</p>
          <button class="secondary" onClick={() => post({ type: 'cancel' })}>
            Cancel
          </button>
        </>
      )}
    </div>
  );
}

/** Above the tabs, while they show a model. */
export function Notices({ state: { progress, trouble }, complaint, dismiss }: Props & { dismiss: () => void }): VNode {
  const standing = progress ? undefined : trouble;
  return (
    <>
      {progress && (
        <div class="rereading" role="status">
          <Progress share={progress.share} />
          <span>
            {progressText(progress)}
            <IconButton icon="close" label="Cancel" onClick={() => post({ type: 'cancel' })} />
          </span>
        </div>
      )}
      {standing && (
        <div class="notice" role="alert">
          <Icon name="warning" />
          <Prose text={standing.message} />
          <button class="secondary" onClick={() => post({ type: 'reload' })}>
            Read Again
          </button>
        </div>
      )}
      {complaint && !standing && !progress && (
        <div class="notice" role="alert">
          <Icon name="warning" />
          <Prose text={complaint.message} />
          <IconButton icon="close" label="Dismiss" onClick={dismiss} />
        </div>
      )}
    </>
  );
}

function progressText(progress: PageState['progress']): string {
  const { activity = 'Reading', share } = progress ?? {};
  return share === undefined ? `${activity}…` : `${activity}: ${Math.floor(100 * share)}%`;
}

function Progress({ share }: { share: number | undefined }): VNode {
  const percent = share === undefined ? undefined : Math.floor(100 * share);
  return (
    <div class="progress" role="progressbar" aria-label="Reading the model" aria-valuenow={percent}>
      <div style={{ width: `${percent ?? 20}%` }} />
    </div>
  );
}
