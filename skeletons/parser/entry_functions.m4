IF(!IS_PUSH && !HAS_SESSION)
int yyparse(@parse_parameters@)
{
    yystart_t yystart;
    return yyrun(yystart_choose(&yystart, 0, 0)@arguments@);
}
@each_entry@

@prefix@parse_@entry_name@_t @prefix@parse_@entry_name@(@parse_parameters@)
{
    yystart_t yystart;
    @prefix@parse_@entry_name@_t yyoutcome;
    yyoutcome.yystatus = yyrun(yystart_choose(&yystart, @entry_number@, 1)@arguments@);
    yyoutcome.yynerrs = yystart.yyerror_count;
    yyoutcome.yyvalue = yystart.yyvalue@entry_member@;
    return yyoutcome;
}
@end_each@
END
