import type { Archive } from "./archive";
import { unescape, walkXml } from "./xml";

export interface Relationship {
  id: string | undefined;
  /** The last word of its type, such as "styles". */
  type: string;
  /** The part that it points to, from the archive's root. */
  path: string;
}

function resolve(folder: string[], target: string): string {
  const path = target.startsWith("/") ? [] : [...folder];
  for (const name of target.split("/")) {
    if (name === "..") path.pop();
    else if (name !== "" && name !== ".") path.push(name);
  }
  return path.join("/");
}

/** What a part links to. The part "" is the archive itself. */
export function readRelationships(archive: Archive, part: string): Relationship[] {
  const folder = part.split("/");
  const name = folder.pop();
  const found: Relationship[] = [];
  walkXml(archive, [...folder, "_rels", `${name}.rels`].join("/"), {
    open(tag, attributes) {
      if (tag !== "Relationship") return;
      const { Id: id, Type = "", Target = "" } = attributes();
      found.push({
        id,
        type: Type.slice(Type.lastIndexOf("/") + 1),
        path: resolve(folder, unescape(Target)),
      });
    },
  });
  return found;
}
