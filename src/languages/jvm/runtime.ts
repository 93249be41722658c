import { Parser } from 'web-tree-sitter';
import { once } from '../../support/memoize.js';

/** The part of Emscripten's module object that web-tree-sitter reads and writes WASM memory through. */
interface Memory {
  HEAP32: Int32Array;
  getValue(address: number, type: string): number;
  setValue(address: number, value: number, type: string): void;
}

export const startTreeSitter = once(async () => {
  // Emscripten turns the options object into the module.
  const module: Partial<Memory> = {};
  await Parser.init(module);
  if (isMemory(module) && IS_LITTLE_ENDIAN) takeShortcuts(module);
});

const IS_LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

function isMemory(module: Partial<Memory>): module is Memory {
  return Boolean(module.HEAP32 && module.getValue && module.setValue);
}

/** Each step of a tree cursor copies eight integers, and the general accessors parse a type name for every one. */
function takeShortcuts(memory: Memory): void {
  const { getValue, setValue } = memory;
  memory.getValue = (address, type) =>
    type === 'i32' ? (memory.HEAP32[address >>> 2] as number) : getValue(address, type);
  memory.setValue = (address, value, type) => {
    if (type === 'i32') memory.HEAP32[address >>> 2] = value;
    else setValue(address, value, type);
  };
}
