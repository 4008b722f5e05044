// biome-ignore-all lint/correctness/noUnusedFunctionParameters: a query method has no body of its own
import {
  Column,
  Derived,
  Entity,
  GeneratedValue,
  GenerationType,
  generated,
  Id,
  JpaRepository,
  Modifying,
  Optional,
  Query,
  RepositoryDefinition,
} from "beanlings/jpa";
import { Transactional } from "beanlings/spring";

/** The twins of the classes in java/reference/jpa's package `shop`. */
@Entity()
export class Book {
  @Id()
  @GeneratedValue({ strategy: GenerationType.IDENTITY })
  id: number | null = null;

  title = "";

  @Column({ name: "written_by" })
  author = "";

  price = 0;
  inStock = false;

  toString(): string {
    return [this.id, this.title, this.author, this.price, this.inStock].map(String).join("|");
  }
}

@Entity()
export class Coupon {
  @Id() code = "";
  percent = 0;

  toString(): string {
    return `${this.code}|${this.percent}`;
  }
}

@RepositoryDefinition(Coupon)
export class CouponRepository extends JpaRepository<Coupon, string> {}

@RepositoryDefinition(Book)
export class BookRepository extends JpaRepository<Book, number> {
  @Derived()
  findByTitle(title: string): Optional<Book> {
    return generated();
  }

  @Derived()
  findByAuthorOrderByPriceDesc(author: string): Book[] {
    return generated();
  }

  @Derived()
  deleteByAuthor(author: string): number {
    return generated();
  }

  @Transactional()
  @Modifying({ clearAutomatically: true })
  @Query("update Book b set b.price = b.price + :amount where b.author = :author")
  raisePrices(author: string, amount: number): number {
    return generated();
  }

  @Modifying()
  @Query("update Book b set b.price = b.price + 1 where b.author = ?1")
  raiseByOne(author: string): number {
    return generated();
  }

  @Query({ value: "select count(*) from coupon", nativeQuery: true })
  countCouponsNatively(): number {
    return generated();
  }
}
