// Statements about a class that the timetable has: it is cancelled, or it is at another time or place.
import { lengthOf } from "@/lib/model/time";
import type { HeldClass, Proposal } from "../proposal";
import { MOVED, TAKES_PLACE } from "./intents";
import { DATE, has, pattern, ROOM } from "./marks";
import { holidays, sittings } from "./new-things";
import {
  asking,
  classesFor,
  datesIn,
  isNew,
  isOffAlready,
  isOld,
  named,
  namesOnlyAType,
  oldAndNew,
  typesIn,
  whoIn,
  type Case,
} from "./which-class";

const EVERY =
  /\b(?:classes|lectures|labs|tutorials|both|all|any|on leave|leave p[ea]r?|holiday p[ea]r?|absent|unavailable)\b/i;

export function cancellations(one: Case): Proposal[] {
  const { marks, text } = one;
  const whos = whoIn(one);
  const times = marks.find("time", text);
  const limit = times.find(
    ({ before, after }) =>
      /\b(?:after|before|till|from) $/i.test(before) || /^ (?:ke baad|onwards|tak)/i.test(after),
  );
  const isPartOfDay = /\b(?:morning|afternoon|half|lunch|first|last|one of|ek)\b/i.test(text);
  const isEvery = EVERY.test(text) && !isPartOfDay;
  const isWholeDay =
    whos.length + times.length + typesIn(text).length === 0 && /\b(?:classes|all)\b/i.test(text);
  if (isWholeDay && !isPartOfDay && !/\b(?:sir|ma'am|my|his|her)\b/i.test(text)) return holidays(one);

  const dates = datesIn(named(one, "date"));
  const span = limit?.value.end ? limit : times.find(({ value }) => value.end && isEvery);
  const starts = limit || span || times.length === 0 ? [undefined] : times.map(({ value }) => value.start);
  function isWithinLimit({ start }: HeldClass): boolean {
    if (span) return span.value.start <= start && start < span.value.end!;
    if (!limit) return true;
    return /\b(?:before|till) $/i.test(limit.before) || /^ tak/i.test(limit.after)
      ? start < limit.value.start
      : start >= limit.value.start;
  }
  return (whos.length > 0 ? whos : [undefined]).flatMap((who) => {
    const each = (dates.length > 0 ? dates : [undefined]).flatMap((date) =>
      starts.map((start) => ({ who, date, start })),
    );
    const found = each.map((wanted) => ({ wanted, ...classesFor(one, wanted) }));
    // "No DAA from Monday to Friday" names days without it, too.
    const hasAny = found.some(({ fitting }) => fitting.length > 0);
    return found.flatMap(({ wanted, isSure, ...all }): Proposal[] => {
      const fitting = all.fitting.filter(isWithinLimit);
      if (fitting.length === 0 && (isOffAlready(one, wanted) || hasAny)) return [];
      const isKnown =
        who !== undefined ||
        wanted.start !== undefined ||
        (limit ?? span) !== undefined ||
        (isEvery && namesOnlyAType(text));
      const isAll =
        (isEvery && whos.length + typesIn(text).length > 0) || limit || span || typesIn(text).length > 1;
      const isOnly = fitting.length === 1 && (isKnown || namesOnlyAType(text));
      if (isSure && (isOnly || (isKnown && isAll && fitting.length > 0)))
        return fitting.map((held) => ({ kind: "cancel", held }));
      return [{ kind: "cancel", ...asking(one, fitting, wanted) }];
    });
  });
}

export function moves(one: Case): Proposal[] {
  const { marks, text, intent } = one;
  const whos = whoIn(one);
  const [oldDate, newDate] = oldAndNew(named(one, "date"));
  const [oldTime, newTime] = oldAndNew(marks.find("time", text));
  const rooms = named(one, "room").filter(({ before }) => has(ROOM, text) || MOVED.test(before));
  const [oldRoom, newRoom] = oldAndNew(rooms);
  const isOfClass = whos.length > 0 || /\b(?:class|lecture|lab|tutorial)/i.test(text);
  if (
    !isOfClass &&
    !(intent === "move" && (newRoom ?? newTime ?? newDate ?? /\b(?:room|venue)\b/i.exec(text)))
  )
    return [];
  if (
    intent === "held" &&
    /\b(?:was|were|tha|thi|gaya|lost|left|found|cabin|office|meet|collect)\b/i.test(text)
  )
    return [];

  return (whos.length > 0 ? whos : [undefined]).flatMap((who): Proposal[] => {
    const isOnlyNew = !oldDate && newDate !== undefined && isNew(newDate);
    const from = oldDate?.value ?? (isOnlyNew ? undefined : newDate?.value);
    const at = (start?: string) => classesFor(one, { who, date: from, start });
    let [start, time] = [oldTime?.value.start, newTime?.value];
    const { value: only } = (!oldTime && newTime) || {};
    if (only && newTime && !isNew(newTime) && at(only.start).fitting.length > 0) {
      // The one time that is named is the class's own: "the 10 am class is in G5", or "moved from 10 to 2".
      const isFromTo = only.mayBeMove && intent === "move" && !oldDate && !newRoom;
      const isBesideNewDate = oldDate !== undefined && pattern`${DATE}.*${DATE}`.test(newTime.before);
      if (!isBesideNewDate && !(oldDate && isOld(oldDate) && !isOld(newTime)))
        [start, time] = [only.start, isFromTo ? { start: only.end! } : undefined];
    }
    const wanted = { who, date: from, start };
    const { fitting, isSure } = at(start);
    // "DAA Friday 2pm" may as well be an extra class.
    const isBare =
      intent === "held" &&
      time !== undefined &&
      !start &&
      !TAKES_PLACE.test(text) &&
      !/\b(?:will|is|at|hai|from)\b/i.test(text);
    // "Sir will take a class on Friday at 2", where Friday has none.
    if (
      intent === "held" &&
      TAKES_PLACE.test(text) &&
      who &&
      from &&
      time &&
      !oldDate &&
      !start &&
      fitting.length === 0
    )
      return sittings(one, "extra");
    const held =
      isSure && fitting.length === 1 && (who ?? start ?? namesOnlyAType(text)) && !isBare
        ? fitting[0]!
        : null;
    const date = oldDate || isOnlyNew || !held ? newDate?.value : undefined;
    const isOtherDay = date !== undefined && (oldDate !== undefined || isOnlyNew) && date !== held?.date;
    // "It is in 254, as 151 has no network": the usual room is never the new one.
    const isUsualRoom = (name?: string) =>
      name?.replace(/[ -]/g, "").toUpperCase() === held?.room?.replace(/[ -]/g, "");
    const room = (oldRoom && isUsualRoom(newRoom?.value) ? oldRoom : newRoom)?.value;
    const isAsUsual = !isOtherDay && (!time || time.start === held?.start) && (!room || isUsualRoom(room));
    if (intent === "held" && (isAsUsual || (!who && !held && !room))) return [];
    if (held && isAsUsual && (room ?? time)) {
      one.remarks.push(`${held.name} is there already.`);
      return [];
    }
    // "11-12" is a lecture's usual 50 minutes.
    const isUsualLength =
      held && time?.end && Math.abs(lengthOf({ start: time.start, end: time.end }) - lengthOf(held)) <= 10;
    const keepsTime = !isOtherDay || /\bsame (?:time|slot|timing)/i.test(text);
    return [
      {
        kind: "move",
        ...(held ? { held } : asking(one, fitting, wanted)),
        date: isAsUsual && !room && !time ? "" : date,
        start: time?.start ?? (keepsTime ? undefined : ""),
        end: isUsualLength || !time?.end || time.end <= time.start ? undefined : time.end,
        room,
      },
    ];
  });
}
