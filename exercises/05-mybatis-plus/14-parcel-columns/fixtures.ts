import { QueryWrapper } from "beanlings/mybatis-plus";
import { type Parcel, type ParcelMapper, Status } from "./starter/Parcel.ts";

export function countSent(parcels: ParcelMapper): number {
  return parcels.selectCount(new QueryWrapper<Parcel>().eq("status", Status.SENT));
}
