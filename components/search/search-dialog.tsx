import clsx from "clsx";
import { useCombobox } from "downshift";
import { useRouter } from "next/navigation";
import { useState } from "react";
import { CampusBadge, CampusSelect, Lacking, useCampus, WithDirectory } from "@/components/rooms/campus";
import { KINDS, lookupParams } from "@/components/rooms/listing-link";
import { Dialog } from "@/components/ui/dialog";
import { INPUT_CLASS } from "@/components/ui/field";
import { useLink } from "@/context/user-context";
import { countOf, dotted } from "@/lib/common/words";
import type { Scope } from "@/lib/directory/campus";
import type { Listing } from "@/lib/directory/on-date";
import { searchListings } from "@/lib/directory/search";
import { useOtherTeachers } from "./use-other-teachers";

function Result({ listing: { kind, name, detail } }: { listing: Listing }) {
  const { icon: Icon, color, name: kindName } = KINDS[kind];
  return (
    <>
      <span
        data-color={color}
        className="bg-tint text-tone grid size-9 shrink-0 place-items-center rounded-xl"
      >
        <Icon className="size-4.5" aria-hidden />
      </span>
      <span className="min-w-0 wrap-anywhere">
        <span className="block leading-snug font-bold">{name}</span>{" "}
        <span className="text-muted block text-xs">{dotted(kindName, detail)}</span>
      </span>
    </>
  );
}

export default function SearchDialog({ onClose }: { onClose: () => void }) {
  // Searching another campus leaves the page behind the dialog as it is.
  const [scope, setScope] = useState<Scope>();
  const campus = { ...useCampus({ given: scope }), setScope };
  const [{ href, search }, router] = [useLink(), useRouter()];
  const [query, setQuery] = useState("");
  const elsewhere = useOtherTeachers(campus.scope, campus.directory !== null && /\p{L}{3}/u.test(query));
  const found = searchListings(campus.directory?.listings ?? [], query, search.ref?.sheet, [
    ...elsewhere.scopes.keys(),
  ]);
  const scopeOf = (listing: Listing) => elsewhere.scopes.get(listing) ?? campus.scope;

  function open(listing: Listing): void {
    const url = new URL(href("/lookup"), location.origin);
    const own = new URLSearchParams(lookupParams(scopeOf(listing), listing));
    router.push(`${url.pathname}${url.search}${url.search ? "&" : "?"}${own}`);
    onClose();
  }

  const { highlightedIndex, getInputProps, getMenuProps, getItemProps } = useCombobox({
    items: found,
    isOpen: found.length > 0,
    inputValue: query,
    selectedItem: null,
    defaultHighlightedIndex: 0,
    itemToString: () => "",
    // Leaving the field must not open whatever happened to be highlighted.
    stateReducer: (state, { type, changes }) =>
      type === useCombobox.stateChangeTypes.InputBlur ? state : changes,
    onSelectedItemChange: ({ selectedItem }) => selectedItem && open(selectedItem),
  });

  return (
    <Dialog title="Search" onClose={onClose}>
      <input
        autoFocus
        className={INPUT_CLASS}
        placeholder="Subject, batch, room or teacher"
        {...getInputProps({
          "aria-label": "Subject, batch, room or teacher",
          onChange: (event) => setQuery(event.currentTarget.value),
        })}
      />
      <div className="flex h-[50dvh] flex-col gap-2">
        <WithDirectory campus={campus}>
          {() => (
            <p
              role="status"
              className={found.length > 0 ? "sr-only" : "text-muted py-8 text-center text-sm wrap-anywhere"}
            >
              {query.trim() === ""
                ? "Try “DAA”, “FF6” or “B3 year 2”."
                : found.length > 0
                  ? countOf(found.length, "result")
                  : elsewhere.isLoading
                    ? "Searching…"
                    : `Nothing found for “${query}”.`}
            </p>
          )}
        </WithDirectory>
        <ul className="min-h-0 overflow-y-auto empty:hidden" {...getMenuProps({ "aria-label": "Results" })}>
          {found.map((listing, index) => (
            <li
              key={[scopeOf(listing).at, listing.kind, listing.id].join()}
              className={clsx(
                "flex cursor-pointer items-center gap-3 rounded-xl p-2",
                index === highlightedIndex && "bg-raised outline-highlight outline-2 -outline-offset-2",
              )}
              {...getItemProps({ item: listing, index })}
            >
              <Result listing={listing} />
            </li>
          ))}
        </ul>
      </div>
      <Lacking campus={campus} />
      <div className="flex items-center gap-2 whitespace-nowrap">
        <CampusSelect campus={campus} />
        <CampusBadge campus={campus} />
      </div>
    </Dialog>
  );
}
