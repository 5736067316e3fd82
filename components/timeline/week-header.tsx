import { ListFilter, Settings2, Share2 } from "lucide-react";
import dynamic from "next/dynamic";
import { SavedButton } from "@/components/configs/saved-button";
import { ExportButton } from "@/components/export/export-button";
import { OriginBadge } from "@/components/schedule/origin-badge";
import { ConfigBadge } from "@/components/schedule/schedule-header";
import { Button } from "@/components/ui/button";
import { DialogButton, HEADER_BUTTON } from "@/components/ui/dialog-button";
import { useNow } from "@/context/user-context";
import { dotted } from "@/lib/common/words";
import { describeLink, termName } from "@/lib/model/link";
import type { BaseWeek } from "@/lib/model/week";
import { formatDate, formatDateRange, weekdayOf } from "@/lib/model/date";
import { titleOf } from "@/lib/schedule/timeline/agenda";
import type { Place } from "./use-place";

const DisplayDialog = dynamic(() => import("./display-dialog"), { ssr: false });
const ShareDialog = dynamic(() => import("@/components/share/share-dialog"), { ssr: false });

/** A phone leaves out the year, while it is this one. */
function Title({ place: { view, date, range, isUsual } }: { place: Place }) {
  const isThisYear = useNow().date.slice(0, 4) === date.slice(0, 4);
  if (isUsual) return `A usual ${view === "day" ? weekdayOf(date) : "week"}`;
  if (view === "month" || view === "year" || !isThisYear) return titleOf(view, range);
  return (
    <>
      <span className="max-sm:sr-only">{titleOf(view, range)}</span>
      <span aria-hidden className="sm:hidden">
        {view === "day" ? formatDate(date, "weekday") : formatDateRange(range, "short")}
      </span>
    </>
  );
}

interface WeekHeaderProps {
  base: BaseWeek;
  place: Place;
  filtersOpen: boolean;
  onToggleFilters: () => void;
}

/** Which days are shown, and whose. On a phone, Display and Saved are under More. */
export function WeekHeader({
  base: { link, sample, origin },
  place,
  filtersOpen,
  onToggleFilters,
}: WeekHeaderProps) {
  return (
    <div className="flex flex-wrap items-center justify-between gap-1">
      <div className="flex min-w-0 flex-[1_1_6rem] flex-col-reverse">
        <div className="text-muted flex flex-wrap items-center gap-x-2 text-xs sm:text-sm">
          <h1 className="font-semibold wrap-anywhere">{link.batch ? `Batch ${link.batch}` : "My week"}</h1>
          <p className="max-sm:sr-only sm:before:mr-2 sm:before:content-['·']">
            {dotted(describeLink({ ...link, batch: null }), !sample && link.term && termName(link.term))}
          </p>
          <OriginBadge sample={sample} origin={origin} />
          <ConfigBadge />
        </div>
        <h2 className="text-lg/6 font-extrabold tracking-tight sm:text-2xl">
          <Title place={place} />
        </h2>
      </div>
      <div data-needs-script className="flex flex-wrap gap-1 sm:gap-1.5 print:hidden">
        <Button
          icon={ListFilter}
          aria-label="Search and filter"
          aria-expanded={filtersOpen}
          variant={filtersOpen ? "primary" : "secondary"}
          className={HEADER_BUTTON}
          onClick={onToggleFilters}
        >
          Filter
        </Button>
        <DialogButton icon={Settings2} label="Display" className="max-sm:hidden" dialog={DisplayDialog} />
        <DialogButton icon={Share2} label="Share" dialog={ShareDialog} />
        <ExportButton />
        <SavedButton className="max-sm:hidden" />
      </div>
    </div>
  );
}
