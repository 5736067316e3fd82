// Node's module hooks for command-host.mjs.

const bootingOnce = (pyodide) => `
  import { loadPyodide as boot } from ${JSON.stringify(pyodide)};
  let booted;
  export const loadPyodide = (options) => (booted ??= boot(options));`;

export async function resolve(specifier, context, next) {
  const found = await next(specifier, context);
  const [run] = /\?run=\d+$/.exec(context.parentURL) ?? [];
  if (!run) return found;
  if (specifier === "pyodide")
    return { url: `data:text/javascript,${encodeURIComponent(bootingOnce(found.url))}` };
  return specifier.startsWith(".") ? { ...found, url: found.url + run } : found;
}
