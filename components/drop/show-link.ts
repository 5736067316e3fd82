import type { User } from "@/context/user-context";
import { linkKey, linkQuery, parseLink, type Link } from "@/lib/model/link";
import { dropDraft, markOwn } from "@/lib/storage/ownership";
import { formRequested, jobs } from "./jobs";

// The form may be on another page, and a sheet without batches needs its plan before it has subjects.
const GIVE_UP_MS = 5_000;
const LOOK_EVERY_MS = 50;

const shownKey = () => linkKey(parseLink(new URLSearchParams(location.search)).link);

/** Brings the form's first open question into view, once the dialog has gone and the form is there. */
function pointAtQuestion(link: Link, triesLeft = GIVE_UP_MS / LOOK_EVERY_MS): void {
  const field = link.campus === null ? "campus" : link.year === null ? "year" : "batch";
  const question = document.querySelector<HTMLElement>(
    `button[name=${field}], button[name=sheet][aria-pressed=false]:not(form:has([aria-pressed=true]) *)`,
  );
  const target = question ?? document.querySelector<HTMLElement>("#subjects summary");
  if (target && jobs.get().length === 0 && shownKey() === linkKey(link)) {
    target.focus({ preventScroll: true });
    (target.closest("fieldset") ?? target).scrollIntoView({ block: "center" });
  } else if (triesLeft > 0) setTimeout(() => pointAtQuestion(link, triesLeft - 1), LOOK_EVERY_MS);
}

export function showLink(
  link: Link,
  atForm: boolean,
  user: User,
  router: { push: (url: string) => void },
): void {
  if (shownKey() !== linkKey(link) || (atForm && location.pathname !== "/")) {
    if (user.draft || (atForm && location.pathname !== "/")) {
      // A file of one's own is not a change to a friend's link.
      dropDraft();
      markOwn(linkKey(link));
      router.push((atForm ? "/" : location.pathname) + linkQuery(link));
    } else user.changeLink(link);
  }
  if (!atForm) return;
  formRequested.set(true);
  setTimeout(() => pointAtQuestion(link), LOOK_EVERY_MS);
}
