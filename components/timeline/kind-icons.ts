import { GraduationCap } from "lucide-react";
import { TYPE_ICONS } from "@/components/entry/entry-style";

export const KIND_ICONS = { ...TYPE_ICONS, X: GraduationCap };
