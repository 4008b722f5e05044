package platform;

public class SearchIndex {}
