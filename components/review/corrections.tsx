import { Download, Pencil, Undo2 } from "lucide-react";
import { Button, IconButton } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { download } from "@/components/ui/download";
import { useWeek } from "@/context/user-context";
import { countOf } from "@/lib/common/words";
import type { Catalog, Correction } from "@/lib/model/catalog";
import { placeKey } from "@/lib/model/place";
import { encodeCorrections } from "@/lib/reading/documents/corrections-file";
import { sameText } from "@/lib/schedule/revisions/corrections";
import { placeOf, type KnownRef } from "@/lib/student/sheets/known-sheets";
import { dispatch } from "@/lib/student/tab/dispatch";

/** The student's corrections. `catalog` may be null, so that a correction that breaks the sheet can be undone. */
export function Corrections({ sheetRef, catalog }: { sheetRef: KnownRef; catalog: Catalog | null }) {
  const { owner } = useWeek();
  const { corrections } = sheetRef.sheet;
  if (corrections.length === 0) return null;
  const place = placeOf(sheetRef);
  const fileName = `corrections-${placeKey(place).replace(/\W+/g, "-")}.json`;
  const isIdle = (correction: Correction) => catalog?.cells.every((cell) => !sameText(cell, correction));

  return (
    <Disclosure icon={Pencil} title={`${countOf(corrections.length, "correction")} of yours`}>
      <ul className="space-y-2">
        {corrections.map((correction) => (
          <li key={correction.text} className="flex items-center gap-2">
            <p className="min-w-0 flex-1 wrap-anywhere">
              <code className="text-muted">{correction.text}</code> →{" "}
              <code>{correction.replacement || "(nothing)"}</code>
              {isIdle(correction) && (
                <span className="text-muted block">No cell of this sheet has that text now.</span>
              )}
            </p>
            <IconButton
              icon={Undo2}
              label={`Take back the correction of ${correction.text}`}
              onClick={() =>
                dispatch({
                  type: "corrected",
                  owner,
                  label: "Took back a correction",
                  place: placeKey(place),
                  remove: [correction],
                })
              }
            />
          </li>
        ))}
      </ul>
      <p className="text-muted wrap-anywhere">
        They apply to later versions of this sheet too. A friend can drop the exported file on this page;
        whoever publishes the term gives it to <code>import --corrections</code>.
      </p>
      <Button
        icon={Download}
        onClick={() =>
          download(
            fileName,
            new Blob([encodeCorrections({ ...place, corrections })], { type: "application/json" }),
          )
        }
      >
        Export the corrections
      </Button>
    </Disclosure>
  );
}
