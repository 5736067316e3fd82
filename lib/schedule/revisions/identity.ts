import { hashText } from "@/lib/common/hash";
import type { Catalog, Class } from "@/lib/model/catalog";
import { differencesOf } from "./changes";
import { reconcile } from "./reconcile";

const cellKey = ({ id, code, type, day, start, batches }: Class) =>
  [id, code, type, day, start, batches].join();

/**
 * Gives each class a uid and a revision: those of the class that it replaces, else new ones. New uids come from
 * the class itself, so the same file gets the same ones on every device.
 */
export function stampIdentity(previous: Catalog | null, next: Catalog): Catalog {
  const before = previous?.classes ?? [];
  // A newer engine may give a class of the same file to another subject. It is the same class.
  const sameCell = new Map(
    previous?.fileHash === next.fileHash ? before.map((was) => [cellKey(was), was]) : [],
  );
  const replaced = new Map(next.classes.map((now) => [now, sameCell.get(cellKey(now))]));
  const paired = new Set(replaced.values());
  const rest = reconcile(
    before.filter((was) => !paired.has(was)),
    next.classes.filter((now) => !replaced.get(now)),
  );
  for (const [was, now] of rest.pairs) replaced.set(now, was);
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
