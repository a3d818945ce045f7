// Makes a WebAssembly module count its own steps. QuickJS can count an answer's calls and loops,
// but not what happens inside `slice`, `sort` or a regular expression, so a short program could
// run for days on its count. Here every call and every turn of a loop in the engine itself is a step.

/** The exported global that holds the steps left. The module traps once it is below zero. */
export const STEPS_LEFT = "stepsLeft";

const [GLOBALS, EXPORTS, CODE] = [6, 7, 10];
const [UNREACHABLE, LOOP, IF, END, BR_TABLE] = [0x00, 0x03, 0x04, 0x0b, 0x0e];
const [GET, SET, I32_CONST, I64_CONST, PREFIX] = [0x23, 0x24, 0x41, 0x42, 0xfc];
const [I64_LT, I64_SUB, I64_SHR, I64_EXTEND] = [0x53, 0x7d, 0x88, 0xad];
const [MEMORY_COPY, MEMORY_FILL] = [10, 11];
const [I32, I64, NO_RESULT, MUTABLE, A_GLOBAL] = [0x7f, 0x7e, 0x40, 1, 3];

/** Copying or filling 2⁴ bytes is a step. */
const LOG_BYTES_IN_A_STEP = 4;

/** `wasm` must define globals and import none. Ours go after its own, so no index changes. */
export function metered(wasm: Uint8Array): Uint8Array<ArrayBuffer> {
  const module = new Cursor(wasm);
  const pieces: Bytes[] = [module.take(8)];
  let meter = 0;
  while (!module.isDone()) {
    const id = module.byte();
    const section = new Cursor(module.take(module.number()));
    let content: Bytes[] = [section.bytes];
    if (id === GLOBALS) {
      meter = section.number();
      const steps = [I64, MUTABLE, I64_CONST, ...leb(2 ** 40), END];
      content = [leb(meter + 2), section.rest(), steps, [I32, MUTABLE, I32_CONST, 0, END]];
    } else if (id === EXPORTS) {
      const name = sized([new TextEncoder().encode(STEPS_LEFT)]);
      content = [leb(section.number() + 1), section.rest(), name, [A_GLOBAL], leb(meter)];
    } else if (id === CODE) {
      content = [leb(section.number())];
      const charges = chargesTo(leb(meter), leb(meter + 1));
      while (!section.isDone()) content.push(charged(section.take(section.number()), charges));
    }
    pieces.push([id], sized(content));
  }
  return joined(pieces);
}

type Bytes = ArrayLike<number>;
type Charges = Record<"call" | "turn" | "bytes", Bytes>;

function chargesTo(meter: number[], spare: number[]): Charges {
  const pay = (...cost: number[]): number[] => [GET, ...meter, ...cost, I64_SUB, SET, ...meter];
  const trapIfSpent = [GET, ...meter, I64_CONST, 0, I64_LT, IF, NO_RESULT, UNREACHABLE, END];
  const length = [GET, ...spare, I64_EXTEND, I64_CONST, LOG_BYTES_IN_A_STEP, I64_SHR];
  return {
    call: pay(I64_CONST, 1),
    turn: [...pay(I64_CONST, 1), ...trapIfSpent],
    // The length is on top of the stack, and must be there again afterwards.
    bytes: [SET, ...spare, ...pay(...length), GET, ...spare],
  };
}

/** A function's body, with a charge at its start, in each loop, and before each copy or fill. */
function charged(body: Uint8Array, charges: Charges): Uint8Array {
  const code = new Cursor(body);
  const pieces: Bytes[] = [];
  let copied = 0;
  const insert = (place: number, charge: Bytes): void => {
    pieces.push(body.subarray(copied, place), charge);
    copied = place;
  };
  code.skipNumbers(2 * code.number());
  insert(code.place, charges.call);
  while (!code.isDone()) {
    const start = code.place;
    const opcode = code.byte();
    const isBulk = opcode === PREFIX && [MEMORY_COPY, MEMORY_FILL].includes(body[code.place]);
    skipOperands(opcode, code);
    if (opcode === LOOP) insert(code.place, charges.turn);
    if (isBulk) insert(start, charges.bytes);
  }
  return sized([...pieces, body.subarray(copied)]);
}

/** The instructions that the engine uses, by the binary format of WebAssembly 2.0. */
function skipOperands(opcode: number, code: Cursor): void {
  const within = (first: number, last: number): boolean => first <= opcode && opcode <= last;
  if (within(0x45, 0xc4) || [0x00, 0x01, 0x05, 0x0b, 0x0f, 0x1a, 0x1b].includes(opcode)) return;
  if (within(0x20, 0x24) || within(0x3f, 0x42) || within(0x02, 0x04)) code.skipNumbers(1);
  else if (within(0x0c, 0x0d) || opcode === 0x10) code.skipNumbers(1);
  else if (within(0x28, 0x3e) || opcode === 0x11) code.skipNumbers(2);
  else if (within(0x43, 0x44)) code.take(opcode === 0x43 ? 4 : 8);
  else if (opcode === BR_TABLE) code.skipNumbers(code.number() + 1);
  else if (opcode === PREFIX) {
    const operation = code.number();
    code.skipNumbers(operation === MEMORY_COPY ? 2 : operation === MEMORY_FILL ? 1 : 0);
  } else throw new Error(`The engine has an instruction that cannot be metered: ${opcode}.`);
}

class Cursor {
  readonly bytes: Uint8Array;
  place = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  isDone(): boolean {
    return this.place >= this.bytes.length;
  }

  byte(): number {
    return this.bytes[this.place++];
  }

  /** A number in LEB128: seven bits to a byte, and the eighth says that more follow. */
  number(): number {
    const byte = this.byte();
    return byte < 128 ? byte : byte - 128 + 128 * this.number();
  }

  skipNumbers(count: number): void {
    for (let k = 0; k < count; k++) this.number();
  }

  take(count: number): Uint8Array {
    this.place += count;
    return this.bytes.subarray(this.place - count, this.place);
  }

  rest(): Uint8Array {
    return this.take(this.bytes.length - this.place);
  }
}

function leb(value: number): number[] {
  return value < 128 ? [value] : [128 + (value % 128), ...leb(Math.floor(value / 128))];
}

function sized(pieces: readonly Bytes[]): Uint8Array {
  const content = joined(pieces);
  return joined([leb(content.length), content]);
}

function joined(pieces: readonly Bytes[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let place = 0;
  for (const piece of pieces) {
    whole.set(piece, place);
    place += piece.length;
  }
  return whole;
}
