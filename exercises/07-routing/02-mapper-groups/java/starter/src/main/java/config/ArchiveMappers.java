package config;

import org.springframework.context.annotation.Configuration;

@Configuration
public class ArchiveMappers {}
