import { reasonFor, type Detection } from '../dialects/detect';
import type { ChunkedText } from '../text/chunked-text';
import type { DialectStatus } from './protocol';

export function statusOf(text: ChunkedText, detection: Detection, language: DialectStatus['language']): DialectStatus {
  const { dialect, source, otherLanguage, comment } = detection;
  return {
    uri: text.uri,
    name: dialect.name,
    language,
    source,
    reason: reasonFor(detection),
    otherLanguage,
    comment: comment && text.rangeOf(comment),
  };
}
