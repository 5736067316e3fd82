// Statements that put a class of the timetable at another time or place.
import { LAST_MINUTE, lengthOf, toMinutes, toTime } from "@/lib/model/time";
import type { Proposal } from "../proposal";
import { MOVED, PART_OF_A_DAY, TAKES_PLACE } from "./intents";
import { DATE, has, pattern, ROOM } from "./marks";
import { sittings } from "./new-things";
import {
  asking,
  classesFor,
  isNew,
  isOld,
  named,
  namesOnlyAType,
  oldAndNew,
  whoIn,
  type Case,
} from "./which-class";

/** Where "moved 30min late" puts a class. `withDelaysInMinutes` writes every delay that way. */
function delayed(start: string, text: string): { start: string } | undefined {
  const [, minutes, way] = /\b(\d+)min (late|early)/.exec(text) ?? [];
  const moved = toMinutes(start) + Number(minutes) * (way === "late" ? 1 : -1);
  return Number.isInteger(moved) && moved >= 0 && moved <= LAST_MINUTE ? { start: toTime(moved) } : undefined;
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
    /\b(?:was|were|tha|thi|gaya|lost|left|found|cabin|office|(?<!on |google )meet|collect)\b/i.test(text)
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
    // "Thursday's classes are online".
    const isAboutAll =
      /\b(?:classes|lectures|labs|tutorials)\b/i.test(text) && !oldDate && !isOnlyNew && !newTime;
    const isWholeDay =
      from && !/\b(?:some|few|sir|ma'am|my|his|her)\b/i.test(text) && !PART_OF_A_DAY.test(text);
    if (isAboutAll && isWholeDay && newRoom?.value === "Online" && fitting.length > 0)
      return fitting.map((held) => ({ kind: "move", held, room: newRoom.value }));
    const held =
      isSure && fitting.length === 1 && (who ?? start ?? namesOnlyAType(text)) && !isBare
        ? fitting[0]!
        : null;
    time ??= held ? delayed(held.start, text) : undefined;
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
