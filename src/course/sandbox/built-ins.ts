const WATCHED = "Array Boolean Function JSON Map Math Number Object Reflect Set String".split(" ");

/** Notes the realm's built-ins, and returns a function that names one which has changed since. */
export function watchBuiltIns(): () => string | undefined {
  const { getOwnPropertyDescriptor, getOwnPropertyNames, is } = Object;
  const read = (owner: object, key: string): unknown => {
    const property = getOwnPropertyDescriptor(owner, key);
    return property?.get ?? property?.value;
  };
  const note = (name: string, owner: object, keys = getOwnPropertyNames(owner)) => {
    return { name, owner, keys, values: keys.map((key) => read(owner, key)) };
  };
  const notes = [note("globalThis", globalThis, WATCHED)];
  for (const name of WATCHED) {
    const owner = read(globalThis, name) as { prototype?: object };
    notes.push(note(name, owner));
    if (owner.prototype) notes.push(note(`${name}.prototype`, owner.prototype));
  }
  // Plain loops, since any method that this called might be the one that was changed.
  return () => {
    for (let i = 0; i < notes.length; i++) {
      const { name, owner, keys, values } = notes[i];
      for (let k = 0; k < keys.length; k++) {
        if (!is(read(owner, keys[k]), values[k])) return `${name}.${keys[k]}`;
      }
      const now = i === 0 ? keys : getOwnPropertyNames(owner);
      if (now.length > keys.length) return `${name}.${now[keys.length]}`;
    }
    return undefined;
  };
}
