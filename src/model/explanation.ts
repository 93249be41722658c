import type { Member } from './declarations.js';
import type { Span } from './span.js';

/** The answer to `proxylint explain FILE:LINE`. */
export interface Explanation {
  member: Member;
  advice: {
    /** Such as `@Transactional(REQUIRES_NEW)`. */
    label: string;
    origin: Span;
    /** Such as `inherited from OrderApi.place`. */
    source: string;
    mechanism: string;
  }[];
  /** What the verdicts rest on, each saying whether it was detected or assumed. */
  facts: string[];
  /** Calls to the member, and the member's own calls to advised methods. */
  calls: {
    span: Span;
    from: string;
    to: string;
    getsAdvice: boolean;
    /** Why it is reported, or why not. */
    verdict: string;
  }[];
}
