import { Users } from "lucide-react";
import { AppLink } from "@/components/ui/app-link";
import { buttonClass } from "@/components/ui/button";
import { Loading } from "@/components/ui/loading";
import { Notice } from "@/components/ui/notice";
import { useLoaded } from "@/context/use-loaded";
import { useLink } from "@/context/user-context";
import type { Listing } from "@/lib/directory/listing";
import { NO_PICKS } from "@/lib/model/link";
import { linkToSheet } from "@/lib/schedule/week/base-week";
import { buildWeek } from "@/lib/schedule/week/build-week";
import { encodeFriend } from "@/lib/student/share/comparison";
import { FRIEND_PARAM } from "@/lib/student/share/mark";
import type { KnownRef } from "@/lib/student/sheets/known-sheets";
import { keyOfRef, loadPlan } from "@/lib/student/sheets/load-sheet";
import { ListingWeek } from "./listing-week";

/** A batch's core week, to look at: my own schedule stays as it is. */
export function BatchWeek({ listing, sheetRef }: { listing: Listing; sheetRef: KnownRef }) {
  const { refs } = useLink();
  const batch = listing.name;
  const plan = useLoaded(`${keyOfRef(sheetRef)}/${batch}`, () => loadPlan(sheetRef, batch));
  const [sheet] = listing.sheets;
  if (plan.error) {
    return (
      <Notice kind="error" title="This batch's week could not be loaded" onRetry={plan.retry}>
        {plan.error}
      </Notice>
    );
  }
  if (!plan.value || !sheet) return <Loading label={`Loading the week of ${batch}…`} />;
  const classes = buildWeek(sheet.catalog, plan.value, NO_PICKS).classes.map((item) => ({ ...item, sheet }));
  const link = { ...linkToSheet(sheetRef, refs), batch, ...NO_PICKS };
  return (
    <>
      <div className="flex flex-wrap items-center justify-between gap-2">
        <p className="text-muted text-sm">
          Core subjects, without electives. Your own schedule is untouched.
        </p>
        <AppLink
          to="/friends"
          params={{ [FRIEND_PARAM]: encodeFriend({ name: "", link, attachment: null }) }}
          className={buttonClass()}
        >
          <Users className="size-4" aria-hidden /> Compare
        </AppLink>
      </div>
      <ListingWeek listing={{ ...listing, classes }} />
    </>
  );
}
