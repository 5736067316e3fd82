import { ENTRY_TYPES, TYPE_NAMES, type Color } from "@/lib/model/entry";
import type { Occurrence } from "./agenda";

export const KINDS = [...ENTRY_TYPES, "X"] as const;
export type Kind = (typeof KINDS)[number];
export const KIND_NAMES: Record<Kind, string> = { ...TYPE_NAMES, X: "Exam" };

/** An empty part lets everything through. */
export interface Filter {
  q: string;
  type: Kind[];
  room: string;
  color: Color[];
}

export const NO_FILTER: Filter = { q: "", type: [], room: "", color: [] };

export function isFiltering({ q, type, room, color }: Filter): boolean {
  return q.trim() !== "" || room !== "" || type.length > 0 || color.length > 0;
}

/** "CL 09" is "cl09". */
const plain = (text: string) => text.toLowerCase().replace(/[\s-]/g, "");

export function sameRoom(a: string, b: string): boolean {
  return plain(a) === plain(b);
}

function textsOf(item: Occurrence): string[] {
  const codes = item.type === "X" ? [item.exam.code] : [item.origin?.code, item.origin?.fullCode];
  const texts = [
    item.name,
    KIND_NAMES[item.type],
    item.room,
    item.note,
    item.remark,
    ...item.teachers,
    ...codes,
  ];
  return texts.map((text) => plain(text ?? ""));
}

/** Every word of the search must be somewhere in the name, type, room, note, teachers or codes. */
export function passes(item: Occurrence, { q, type, room, color }: Filter): boolean {
  const words = q.split(/\s+/).filter(Boolean).map(plain);
  return (
    (type.length === 0 || type.includes(item.type)) &&
    (color.length === 0 || color.includes(item.color)) &&
    (room === "" || sameRoom(room, item.room ?? "")) &&
    words.every((word) => textsOf(item).some((text) => text.includes(word)))
  );
}
