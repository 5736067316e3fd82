export { Rooms as default } from "@/components/rooms/rooms";

export const metadata = { title: "Rooms and teachers" };
