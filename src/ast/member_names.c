#include "ast/member_names.h"

#include "base/text.h"

#include <string.h>

// `words` has a space on both sides of each.
static bool is_among(const char *words, const char *name) {
    size_t length = strlen(name);
    for (const char *at = words; length > 0 && (at = strstr(at, name)) != NULL; at++)
        if (at[-1] == ' ' && at[length] == ' ')
            return true;
    return false;
}

bool is_c_keyword(const char *name) {
    return is_among(" alignas alignof asm auto bool break case char const constexpr continue"
                    " default do double else enum extern false float for goto if inline int long"
                    " nullptr register restrict return short signed sizeof static static_assert"
                    " struct switch thread_local true typedef typeof typeof_unqual union unsigned"
                    " void volatile while ",
                    name);
}

bool is_cxx_keyword(const char *name) {
    return is_among(" and and_eq bitand bitor catch char16_t char32_t char8_t class co_await"
                    " co_return co_yield compl concept const_cast consteval constinit decltype"
                    " delete dynamic_cast explicit export friend mutable namespace new noexcept"
                    " not not_eq operator or or_eq private protected public reinterpret_cast"
                    " requires static_cast template this throw try typeid typename using virtual"
                    " wchar_t xor xor_eq ",
                    name);
}

bool is_common_macro(const char *name) {
    return is_among(" BUFSIZ CHAR_BIT CHAR_MAX CHAR_MIN EACCES EAGAIN EBUSY EDOM EEXIST EILSEQ"
                    " EINTR EINVAL EIO ENOENT ENOMEM EOF EPERM EPIPE ERANGE ETIME EXIT_FAILURE"
                    " EXIT_SUCCESS FILENAME_MAX INT_MAX INT_MIN LINE_MAX LONG_MAX LONG_MIN NAME_MAX"
                    " NULL PATH_MAX RAND_MAX SEEK_CUR SEEK_END SEEK_SET SHRT_MAX SHRT_MIN TMP_MAX"
                    " UCHAR_MAX UINT_MAX ULONG_MAX USHRT_MAX errno i386 linux stderr stdin stdout"
                    " sun unix ",
                    name);
}

bool is_reserved_name(const char *name) {
    return string_starts_with(name, "yy") || string_starts_with(name, "YY") || name[0] == '_';
}

bool needs_underscore(const char *name) {
    return is_c_keyword(name) || is_cxx_keyword(name) || is_common_macro(name) ||
           is_reserved_name(name);
}
