package beanlings.jpa.shop;

import jakarta.persistence.*;

// #region entity
@Entity
@Table(name = "customers")
public class Customer {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private Long id;

    private String homeTown; // column home_town
    private int points;

    @Column(name = "mail")
    private String email;

    @Transient
    private boolean selected; // no column
}
// #endregion
