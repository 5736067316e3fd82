import { NO_EDITS } from "@/lib/model/edits";
import { linkQuery, parseLink, type Link } from "@/lib/model/link";
import { queryOfBatchPage } from "./batch-page";
import { unpackFragment, type Attachment } from "./fragment";
import { FRAGMENT_MARK, FRIEND_PARAM } from "./mark";

/** The schedule in a link of this app or the older one, which is read and never visited. Rejects with a message. */
export async function readPastedLink(text: string): Promise<{ link: Link } & Attachment> {
  // A chat message may have words around the link.
  const address =
    text.split(/\s+/).find((word) => /\?\w+=|\/week\//.test(word) || word.includes(FRAGMENT_MARK)) ?? "";
  const [, path = "", search = "", fragment = ""] = /^([^?#]*)([^#]*)(.*)$/.exec(address) ?? [];
  const query = new URLSearchParams(queryOfBatchPage(path, search) ?? search);
  if (query.has(FRIEND_PARAM)) {
    throw new Error("That link is a whole group. Open it in your browser instead.");
  }
  const { link, problems } = parseLink(query);
  const [problem] = Object.entries(problems);
  if (problem) throw new Error(`That link's ${problem.join(" ")} Ask your friend for it again.`);
  const attachment = fragment.startsWith(FRAGMENT_MARK)
    ? await unpackFragment(fragment)
    : { edits: NO_EDITS, base: null };
  if (linkQuery(link) === "" && !attachment.base) {
    throw new Error(
      "That is not a link to a schedule. Ask your friend to tap Share on their week, and paste all of it.",
    );
  }
  return { link, ...attachment };
}
