import { dequal } from "dequal/lite";
import { useRouter } from "next/navigation";
import { createMultiParser, parseAsString, throttle, useQueryStates } from "nuqs";
import { useEffect, useEffectEvent, useLayoutEffect } from "react";
import { checkLink, EMPTY_LINK, joinList, linkQuery, splitList } from "@/lib/model/link";
import { clearFragment, hasNoQuery, watchAddressBar } from "@/lib/student/tab/address-bar";
import { dispatch, navigation, session } from "@/lib/student/tab/dispatch";

const parseAsList = createMultiParser({
  parse: splitList,
  serialize: (items: string[]) => [joinList(items)],
  eq: (a, b) => joinList(a) === joinList(b),
}).withDefault([]);

/** Values stay as typed here, so that `checkLink` can name a bad one. */
export const linkParsers = {
  term: parseAsString,
  campus: parseAsString,
  year: parseAsString,
  sheet: parseAsString,
  batch: parseAsString,
  selectedSubjects: parseAsList,
  sections: parseAsList,
  without: parseAsList,
  courses: parseAsList,
};

// Safari allows 100 history updates in 30 seconds.
export const TYPING_THROTTLE_MS = 350;

/** Joins the session to the URL, through nuqs. */
export function useAddressBar(): void {
  const [params, setParams] = useQueryStates(linkParsers);
  const router = useRouter();

  useEffect(() => {
    navigation.set(({ link, mode, path, keepsFragment }) => {
      if (path) return router.push(path + linkQuery({ ...EMPTY_LINK, ...link }));
      if (hasNoQuery()) return;
      if (!keepsFragment && mode !== "push") clearFragment();
      const { year, ...fields } = link;
      const written = setParams(year === undefined ? fields : { ...fields, year: year?.toString() ?? null }, {
        history: mode === "push" ? "push" : "replace",
        ...(mode === "typing" && { limitUrlUpdates: throttle(TYPING_THROTTLE_MS) }),
      });
      // The step that is left keeps its fragment, for Back. nuqs carries it along to the new one.
      if (!keepsFragment && mode === "push") void written.then(clearFragment);
    });
  }, [router, setParams]);

  useEffect(() => watchAddressBar(), []);

  // One of our own links has led to another query. Before the paint, so that no frame shows the last one's week.
  const tellSession = useEffectEvent(() => {
    const address = checkLink(params);
    const { ready, address: known } = session.get();
    if (ready && !hasNoQuery() && !dequal(address, known)) dispatch({ type: "opened", address });
  });
  // By content: while a link is on its way, nuqs may give the old query again, as a new object.
  const query = JSON.stringify(params);
  useLayoutEffect(() => tellSession(), [query]);
}
