package beanlings.jpa.shop;

import java.util.List;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.transaction.annotation.Transactional;

// #region derived
public interface CustomerRepository
        extends JpaRepository<Customer, Long> {

    List<Customer> findByHomeTownOrderByPointsDesc(String town);
    // #endregion

    // #region query
    @Query("""
        select c from Customer c
        where c.points >= :least and c.email like %:domain""")
    Page<Customer> regulars(int least, String domain, Pageable page);
    // #endregion

    // #region modifying
    @Transactional
    @Modifying
    @Query("update Customer c set c.points = 0 where c.points < :least")
    int expirePoints(int least);
    // #endregion
}
