m4_dnl What every skeleton can use, a user's own too. Each of these stands alone on its line:
m4_dnl
m4_dnl     IF(HAS_LOCATIONS && !IS_PURE)  ...  ELSE  ...  END
m4_dnl
m4_dnl Lines that are left out go to the diversion -1, so no C has to be quoted. The quotes are
m4_dnl ones that no C holds.
m4_changequote([[[, ]]])m4_dnl
m4_define([[[IF]]], [[[m4_pushdef([[[m4_outer]]], m4_divnum)m4_ifelse(m4_eval($1), 0,
    [[[m4_divert(-1)]]])m4_dnl]]])m4_dnl
m4_define([[[ELSE]]], [[[m4_divert(m4_ifelse(m4_divnum, -1, m4_outer, -1))m4_dnl]]])m4_dnl
m4_define([[[END]]], [[[m4_divert(m4_outer)m4_popdef([[[m4_outer]]])m4_dnl]]])m4_dnl
