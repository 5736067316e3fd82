import { Rooms } from "@/components/rooms/rooms";

export const metadata = { title: "Rooms and teachers" };

export default function RoomsPage() {
  return <Rooms />;
}
