import { readMessage } from "@/lib/chat/message/read-message";
import { dueDateOf, filled, questionsOf } from "@/lib/chat/proposal";

/** A proposal in the shape of a label of tests/real/messages. What is asked is undefined. */
function labelOf(proposal, term) {
  const { kind, held, like, until } = proposal;
  const { date, start, end, room } = filled(proposal);
  const facts = {
    cancel: { date: held?.date, start: held?.start },
    move: { date: held?.date, start: held?.start, toDate: date, toStart: start, room: proposal.room },
    extra: { date, start, end, room },
    exam: { date, start, end, room },
    holiday: { from: date, to: until || date },
    task: { due: dueDateOf(proposal, term) },
  }[kind];
  const subject = (held ?? like)?.origin.subjectId;
  return Object.fromEntries(Object.entries({ kind, subject, ...facts }).filter(([, value]) => value));
}

/**
 * "right": every change is proposed as labelled, and only what the message leaves open is asked.
 * "asked": nothing false is filled in, but it asks for something that the message says.
 * "missed": a change has no proposal. "wrong": a proposal that asks nothing is false.
 */
export function judgeMessage({ text, now, means }, term, reader, subjectIdsOf) {
  const { proposals } = readMessage(text, term, reader, { date: now.slice(0, 10), time: now.slice(11) });
  const read = proposals.map((each) => ({
    label: labelOf(each, term),
    asks: Object.keys(questionsOf(each)).length > 0,
  }));
  const says = ({ label }, meant) =>
    Object.entries(meant).every(([field, value]) =>
      field === "subject" ? subjectIdsOf(value).includes(label.subject) : label[field] === value,
    ) && Boolean(label.room) === Boolean(meant.room);
  const clear = means.filter(({ kind }) => kind !== "unclear");
  const others = read.filter((each) => !clear.some((meant) => says(each, meant)));
  const lacking = means.length - clear.filter((meant) => read.some((each) => says(each, meant))).length;
  const isUnclear = clear.length < means.length;
  const verdict = others.some(({ asks }) => !asks)
    ? "wrong"
    : lacking > 0 && others.length === 0
      ? "missed"
      : others.length > 0 && !isUnclear
        ? "asked"
        : "right";
  return { verdict, read };
}
