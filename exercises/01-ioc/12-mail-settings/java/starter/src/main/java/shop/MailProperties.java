package shop;

import lombok.Data;
import org.springframework.stereotype.Component;

@Data
@Component
public class MailProperties {
    private String fromAddress;
}
