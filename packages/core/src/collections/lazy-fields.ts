/**
 * Gives a function that makes these getters of a class own fields of an instance. They stay lazy, and yet spreading
 * the instance or turning it into JSON includes them, as its type says that it will.
 */
export function lazyFields<Instance extends object>(
  prototype: Instance,
  ...names: readonly (keyof Instance)[]
): (instance: Instance) => void {
  const fields = names.map((name) => ({
    name,
    descriptor: { ...Object.getOwnPropertyDescriptor(prototype, name), enumerable: true },
  }));
  return (instance) => {
    for (const { name, descriptor } of fields) Object.defineProperty(instance, name, descriptor);
  };
}
