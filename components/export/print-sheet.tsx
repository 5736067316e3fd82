import { useEffect, useState } from "react";
import { createPortal, flushSync } from "react-dom";
import { useExportedWeek } from "./use-exported-week";
import { WeekSheet } from "./week-sheet";

function Sheet() {
  const { layout, heading } = useExportedWeek();
  return (
    <div data-print-sheet className="hidden text-[9px] print:block">
      <WeekSheet layout={layout} heading={heading} theme="light" />
    </div>
  );
}

/** Puts the clean layout on paper in place of the page; globals.css hides the rest. It is made at the first print. */
export default function PrintSheet() {
  const [wanted, setWanted] = useState(false);
  useEffect(() => {
    const prepare = (): void => flushSync(() => setWanted(true));
    // Safari tells of a print only through the media query.
    const media = matchMedia("print");
    window.addEventListener("beforeprint", prepare);
    media.addEventListener("change", prepare);
    return () => {
      window.removeEventListener("beforeprint", prepare);
      media.removeEventListener("change", prepare);
    };
  }, []);
  return wanted && createPortal(<Sheet />, document.body);
}
