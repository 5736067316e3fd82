import { linkKey, parseLink, type Link } from "@/lib/model/link";
import { formRequested, jobs } from "./jobs";

// The form may be on another page, and a sheet without batches needs its plan before it has subjects.
const GIVE_UP_MS = 5_000;
const LOOK_EVERY_MS = 50;

const shownKey = () => linkKey(parseLink(new URLSearchParams(location.search)).link);

/** Brings the form's first open question into view, once the dialog has gone and the form is there. */
function pointAt(link: Link, triesLeft = GIVE_UP_MS / LOOK_EVERY_MS): void {
  const field = link.campus === null ? "campus" : link.year === null ? "year" : "batch";
  const question = document.querySelector<HTMLElement>(
    `button[name=${field}], button[name=sheet][aria-pressed=false]:not(form:has([aria-pressed=true]) *)`,
  );
  const target = question ?? document.querySelector<HTMLElement>("#subjects summary");
  if (target && jobs.get().length === 0 && shownKey() === linkKey(link)) {
    target.focus({ preventScroll: true });
    (target.closest("fieldset") ?? target).scrollIntoView({ block: "center" });
  } else if (triesLeft > 0) setTimeout(() => pointAt(link, triesLeft - 1), LOOK_EVERY_MS);
}

/** Opens the form, for the questions that a new sheet leaves. */
export function pointAtQuestion(link: Link): void {
  formRequested.set(true);
  setTimeout(() => pointAt(link), LOOK_EVERY_MS);
}
