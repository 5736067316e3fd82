import { useEffect, useEffectEvent } from "react";
import { linkKey, type Link } from "@/lib/model/link";
import type { BaseWeek } from "@/lib/model/week";
import { rememberBase } from "@/lib/storage/mine";
import { draftFor, lookAtMine, saveDraft } from "@/lib/storage/ownership";
import { mineStore } from "@/lib/storage/stores";
import { visitStore } from "@/lib/storage/visit";
import { showMine } from "./actions";
import type { WriteLink } from "./use-url-link";

/** Keeps storage and the page in step: saves the student's own week, and follows another tab's. */
export function useSaving(
  ownBase: BaseWeek | null,
  asked: Link,
  showsMine: boolean,
  writeLink: WriteLink,
): void {
  // By content: a week that is only read back from storage must not be written over another tab's.
  const content = ownBase && JSON.stringify([ownBase.link, ownBase.version, ownBase.dates, ownBase.origin]);
  const save = useEffectEvent(() => ownBase && rememberBase(ownBase, asked));
  useEffect(() => {
    // After the paint: saving renders everything again, which would double the wait after a tap.
    const timer = setTimeout(save);
    return () => clearTimeout(timer);
  }, [content]);

  const follow = useEffectEvent(() => {
    if (showsMine) void showMine(writeLink, "replace");
    // The other tab started over, and with no schedule stored, a friend's link would pass for my first.
    else if (!mineStore.get().link)
      saveDraft({ ...draftFor(linkKey(asked), visitStore.get(), false) }, linkKey(asked));
  });
  useEffect(
    () =>
      mineStore.subscribe((from) => {
        if (lookAtMine() && from === "another tab") follow();
      }),
    [],
  );
}
