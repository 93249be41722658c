import type { Node, NodeOf } from '../../model/code.js';

export const lambdaReceiverOf: (lambda: NodeOf<'function'>) => Node | 'unknown' | undefined = () => undefined;
