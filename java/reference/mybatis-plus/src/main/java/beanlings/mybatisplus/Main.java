package beanlings.mybatisplus;

import beanlings.common.Recorder;
import beanlings.mybatisplus.bench.Bench;
import beanlings.mybatisplus.boot.Wiring;
import beanlings.mybatisplus.cases.Expressions;
import beanlings.mybatisplus.cases.MapperMethods;
import beanlings.mybatisplus.cases.Mapping;
import beanlings.mybatisplus.cases.OwnSql;
import beanlings.mybatisplus.cases.Plugins;
import beanlings.mybatisplus.cases.Services;
import beanlings.mybatisplus.cases.WrapperChains;
import com.baomidou.mybatisplus.extension.parser.JsqlParserGlobal;
import net.sf.jsqlparser.parser.CCJSqlParserUtil;

public final class Main {
    private static final long PATIENCE = 600_000;

    public static void main(String[] args) {
        Recorder recorder = new Recorder(args[0], "mybatis-plus-core", "mybatis", "mybatis-spring", "sqlite-jdbc");
        // The parser's limit is eight seconds of the wall clock, which a busy machine reaches on any statement.
        JsqlParserGlobal.setParserSingleFunc(sql ->
                CCJSqlParserUtil.parse(sql, JsqlParserGlobal.getExecutorService(), parser -> parser.withTimeOut(PATIENCE)));
        JsqlParserGlobal.setParserMultiFunc(sql -> CCJSqlParserUtil.parseStatements(
                sql, JsqlParserGlobal.getExecutorService(), parser -> parser.withTimeOut(PATIENCE)));
        recorder.write("wrapper-chains", new Bench().play(new WrapperChains().cases()));
        recorder.write("mapper-methods", new Bench().play(MapperMethods.cases()));
        recorder.write("mapping", new Bench().play(Mapping.cases()));
        recorder.write("paging", new Bench().play(Plugins.paging()));
        recorder.write("block-attack", new Bench().play(Plugins.blockAttack()));
        recorder.write("annotated-sql", new Bench().play(OwnSql.annotated()));
        recorder.write("xml", new Bench().play(OwnSql.xml()));
        recorder.write("services", new Bench().play(Services.cases()));
        recorder.write("expressions", Expressions.outcomes());
        recorder.write("boot", new Wiring().outcomes());
    }
}
