import { toast } from "@/components/ui/toast";
import { useReadable } from "@/context/use-readable";
import { useUser } from "@/context/user-context";
import { upsert } from "@/lib/common/by-id";
import { ownDatesStore, type OwnDates } from "@/lib/storage/stores";

type Change = Pick<OwnDates, "id"> & Partial<OwnDates>;

/** Stores the student's own dates or exams for some terms, and gives the way to undo it. */
export function storeOwnDates(...changes: Change[]): () => void {
  const ownOf = (id: string): OwnDates =>
    ownDatesStore.get().find((own) => own.id === id) ?? { id, dates: null, exams: [] };
  const write = (terms: OwnDates[]): void => ownDatesStore.update((all) => terms.reduce(upsert, all));
  const before = changes.map(({ id }) => ownOf(id));
  write(changes.map((change) => ({ ...ownOf(change.id), ...change })));
  return () => write(before);
}

export function saveOwnDates(message: string, ...changes: Change[]): void {
  toast(message, { label: "Undo", run: storeOwnDates(...changes) });
}

/** The term of the week that is shown; "" for a week that names none. */
export function useTerm(): { id: string; own: OwnDates | undefined; loading: boolean } {
  const { base, published } = useUser();
  const id = base?.link.term ?? "";
  const own = useReadable(ownDatesStore).find((term) => term.id === id);
  return { id, own, loading: base?.origin === "published" && !published.value && !published.error };
}
