import { expectEqual } from "beanlings/check";
import { expectRows } from "beanlings/check/sql";
import { test } from "vitest";
import { openShop } from "../support/shop.ts";
import { countSent } from "./fixtures.ts";
import { ParcelMapper, Status } from "./starter/Parcel.ts";

const TABLE = "CREATE TABLE parcels (id INTEGER PRIMARY KEY, status INTEGER, tags TEXT);";
const ROWS = "INSERT INTO parcels VALUES (1, 40, 'fragile;gift'), (2, 10, ''), (3, 20, NULL), (4, 40, '易碎');";

test("a status is stored as its code", () => {
  const shop = openShop(TABLE, [ParcelMapper]);
  for (const status of [Status.PAID, Status.SENT]) shop.bean(ParcelMapper).insert({ status });
  expectRows("The status column", shop.database, "SELECT status FROM parcels", [20, 40]);
});

test("a code is read as a status, and can be searched for", () => {
  const parcels = openShop(TABLE + ROWS, [ParcelMapper]).bean(ParcelMapper);
  const names = parcels.selectList(null).map(({ status }) => (status instanceof Status ? status.name() : status));
  expectEqual("The statuses", names, ["SENT", "NEW", "PAID", "SENT"]);
  expectEqual("The number of sent parcels", countSent(parcels), 2);
});

test("tags are stored with semicolons", () => {
  const shop = openShop(TABLE, [ParcelMapper]);
  for (const tags of [["cold", "heavy", "urgent"], ["gift"], []]) shop.bean(ParcelMapper).insert({ tags });
  expectRows("The tags column", shop.database, "SELECT tags FROM parcels", ["cold;heavy;urgent", "gift", ""]);
});

test("tags are read as a list", () => {
  const parcels = openShop(TABLE + ROWS, [ParcelMapper]).bean(ParcelMapper);
  const tags = parcels.selectList(null).map((parcel) => parcel.tags ?? null);
  expectEqual("The tags of the four parcels", tags, [["fragile", "gift"], [], null, ["易碎"]]);
});
