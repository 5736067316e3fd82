import { hashText } from "@/lib/common/hash";
import type { Catalog, Class } from "@/lib/model/catalog";
import { differencesOf } from "./changes";
import { reconcile } from "./reconcile";

/**
 * Gives each class a uid and a revision: those of the class that it replaces, else new ones. New uids come from
 * the class itself, so the same file gets the same ones on every device.
 */
export function stampIdentity(previous: Catalog | null, next: Catalog): Catalog {
  const before = previous?.classes ?? [];
  const replaced = new Map(reconcile(before, next.classes).pairs.map(([was, now]) => [now, was]));
  const taken = new Set(before.map((was) => was.uid));

  function freshUid({ subjectId, type, day, start, batches }: Class): string {
    const seed = JSON.stringify([next.term, next.campus, next.year, subjectId, type, day, start, batches]);
    let uid = hashText(seed);
    while (taken.has(uid)) uid = hashText(uid);
    taken.add(uid);
    return uid;
  }

  const classes = next.classes.map((now) => {
    const was = replaced.get(now);
    if (!was?.uid) return { ...now, uid: freshUid(now), revision: 0 };
    const changed =
      differencesOf(was, now).length > 0 || was.subject !== now.subject || was.remark !== now.remark;
    return { ...now, uid: was.uid, revision: (was.revision ?? 0) + Number(changed) };
  });
  return { ...next, classes };
}
