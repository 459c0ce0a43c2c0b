//! Names, declarations, scopes, types and `nothing`.

cases! {
    the_longest_name_wins: body "Did you know that the pies is 1? Did you know that the pies on the sill is 2? I said the pies on the sill minus the pies." => "1";
    names_hold_keywords_and_digits: body "
        Did you know that the sum of all from 1 to 9 is 45? Did you know that Hoofball Season 3 is 3?
        Did you know that the number of hats and capes is 7? Did you know that negative 4 is 100?
        I said the sum of all from 1 to 9 plus Hoofball Season 3 plus the number of hats and capes plus negative 4. I said negative 5." => "155|-5";
    a_name_wins_a_tie: body "
        Did you know that a is 1? Did you know that name is \"n\"? Did you know that I am is 2? Did you know that empty is 3?
        Did you know that the number is 4? Did you know that other is the number 5? Did you know that blank is a name?
        I said `${a}${name}${I am}${empty}${the number}${other}${blank}`." => "1n2345nothing";
    a_name_may_start_like_a_sentence: body "Did you know that When pigs fly is 1? When pigs fly got one more. Did you know that that's what she wrote is yes? If that's what she wrote then: I said When pigs fly. That's what I would do." => "2";
    a_name_that_is_an_operator_leaves_it_usable: body "Did you know that remainder is 7? Did you know that times is 2? I said remainder remainder 4 times times. I said \"left: \" remainder \" \" times." => "6|left: 7 2";
    names_mind_their_case: body "Did you know that Big Mac is 1? Did you know that big mac is 2? Did you know that True North is 3? I said Big Mac \"\" big mac \"\" True North." => "123";
    every_linking_verb: body "
        Did you know that b is 1? Did you know that c was 1? Did you know that d are 1? Did you know that e were 1? Did you know f has 1?
        Did you know g had 1? Did you know h have 1? Did you know i like 1? Did you know j likes 1? Did you know k liked 1?
        I said b and c and d and e and f and g and h and i and j and k." => "10";
    always_stands_on_either_side: body "Did you know that x always was 1? Did you know that y is always the phrase \"fixed\"? I said y \" \" x." => "fixed 1";
    a_declaration_takes_any_expression: body "Did you know that tall is 9? Did you know that short is tall minus 5? Did you know that whether it fits is the argument tall is greater than short and short is 4? I said whether it fits." => "true";
    every_type_word: body "
        Did you know that b is number? Did you know that c is a letter? Did you know that d is the character? Did you know that e is a word?
        Did you know that f is a phrase? Did you know that g is a sentence? Did you know that h is a quote? Did you know that i is a name?
        Did you know that j is an argument? Did you know that k is logic? I said `${b}${c}${d}${e}${f}${g}${h}${i}${j}${k}` is `${b}${b}${b}${b}${b}${b}${b}${b}${b}${b}`. I said k." => "true|nothing";
    variables_are_block_scoped_and_shadow: body "Did you know that x is 1? If yes: Did you know that x is x \"!\"? I said x. That's what I would do. I said x. Did you know that x is no? I said x." => "1!|1|false";
    a_declaration_in_a_loop_starts_afresh: body "For every i from 1 to 2: Did you know that x is a number? I said x. x is now i. That's what I did." => "nothing|nothing";
    every_assignment_phrase: body "
        Did you know that x is 0? x is now x plus 1. x are now x plus 1. x is now like x plus 1. x are now like x plus 1. x now like x plus 1.
        x now likes x plus 1. x now become x plus 1. x now becomes x plus 1. x become x plus 1. x becomes x plus 1. x became x plus 1. x now is x plus 1. I said x." => "12";
    a_type_is_inferred_from_a_later_assignment: body "
        Did you know that best is nothing? Did you know that copy is nothing?
        For every n in 3 and 9 and 4: If best is not nothing: copy is now best plus 1. That's what I would do. best is now n. That's what I did.
        I said copy times 2." => "20";
    an_inferred_character_widens_to_a_word: body "Did you know that w is nothing? w is now 'a'. w is now w \"b\". I said w." => "ab";
    a_character_converts_to_a_word: body "Did you know that w is the word 'a'? w is now 'b'. I said the length of w." => "1";
    nothing_prints_and_concatenates: body "Did you know that w is \"gone\"? w became nothing. I said w. w is now w \"!\". I said w plus nothing." => "nothing|nothing!nothing";
    nothing_equals_only_itself: body "Did you know that n is a number? Did you know that w is a word? I said n is w. I said n is 0. I said w is \"nothing\". I said n isn't \"nothing\"." => "true|false|false|true";
    arithmetic_on_nothing_fails: body "Did you know that gems is a number? I said 1. gems got one more." => "1" fails "`gems` is nothing";
    a_sum_with_a_variable_that_is_only_ever_nothing_fails: body "Did you know that x is nothing? I said x plus \"!\". I said x plus 1." => "nothing!" fails "`x` is nothing";
    ordering_nothing_fails: body "Did you know that w is a word? I said w is less than \"a\"." => "" fails "`w` is nothing";
    indexing_nothing_fails: body "Did you know that a has the numbers 1? a is now nothing. I said a. I said a 1." => "nothing" fails "`a` is nothing";
    a_condition_on_nothing_fails: body "Did you know that sure is an argument? If sure: That's what I would do." => "" fails "fimsharp";
}
