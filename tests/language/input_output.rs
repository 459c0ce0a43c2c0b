//! Saying, shouting, hearing and asking.

cases! {
    every_output_phrase: body "I said 1. I sang 2. I wrote 3. I thought 4. I thought about 5. I wrote about 6. I quickly said 7. I quickly sang 8. I quickly wrote 9." => "1|2|3|4|5|6|789";
    numbers_print_as_in_javascript: body "
        I said 1000000 times 1000000 times 1000000000. I said 123456789012345680000. I said 0.0000001. I said 0.000001. I said 1 divided by 3.
        I said -1 divided by 0. I said 0 divided by 0. I said -0. I said 2 to the power of -25." => "1e+21|123456789012345680000|1e-7|0.000001|0.3333333333333333|-Infinity|NaN|0|2.9802322387695312e-8";
    every_input_phrase: body "Did you know that w is a word? I heard w. I said w. I read w. I said w. I asked w. I said w. I read w the next word. I said w." reading "a\n b \n\nd" => "a| b ||d";
    input_takes_the_variables_type: body "
        Did you know that n is a number? Did you know that ok is an argument? Did you know that c is a letter?
        I heard n. I heard ok. I heard c. I said `${n plus 1} ${ok} ${the code of c}`." reading " -1.5e1 \n WRONG \n \n" => "-14 false 32";
    input_goes_into_elements_and_fields: members "I know that age is 0. Today I learned it. Did you know that a has many numbers? I heard a 1. I heard 2 of a. I heard age. I said a \"/\" age. That's all about it." reading "1\n2\n3\n" => "1, 2/3";
    prompts: body "Did you know that q is \"Why? \"? I asked x \"Who?\". I heard x: \"What? \". I read x the next word: q. I asked x q \"\" 1. I said x." reading "a\nb\nc\nd\n" => "Who?|What? Why? Why? 1|d";
    a_colon_may_also_just_end_the_sentence: body "Did you know that n is 0? I heard n: n got one more: I said n." reading "1" => "2";
    the_end_of_input_is_nothing: body "Did you know that n is 1? I heard n. I said n." => "nothing";
    line_ends_and_a_byte_order_mark_are_dropped: body "I heard x. I heard y. I heard z. I said `[${x}][${y}][${z}]`." reading "\u{feff}a\r\nb\r\nc" => "[a][b][c]";
    text_that_does_not_fit_is_quoted: body "Did you know that n is a number? I heard n." reading "nan\n" => "" fails "`n` needs a number, but the input was \"nan\"";
    two_characters_do_not_fit_one: body "Did you know that c is a character? I heard c." reading "ab\n" => "" fails "one character";
    an_undeclared_variable_is_a_word: body "I heard the reply. I said the reply plus 1." reading "4\n" => "41";
    or_a_number_where_it_is_ordered_against_one_or_switched_on: body "I heard x. I said x is more than 5. I heard y. In regards to y: On the 2nd hoof: I said y. That's what I did." reading "10\n2.0" => "true|2";
    or_a_number_where_only_one_fits: body "
        I heard a. I heard b. I heard c. I heard d the next number. Did you know that total is 0? Did you know that more is c plus 1?
        I said a plus 1 \" \" a times 2. total is now total plus b. I said total. I said negative more. I said d plus 1." reading "4\n5\n6\n7\n" => "5 8|5|-7|8";
}

#[test]
fn shouting_goes_to_standard_error() {
    letter!("sparkle" body "I shouted 1. I cried 2. I said 3. I shouted about 4. I cried about 5.");
    let run = fimpp::capture("", case::main);
    assert_eq!((&*run.stdout, &*run.stderr), ("3\n", "1\n2\n4\n5\n"));
}

#[test]
fn input_that_is_not_utf_8_is_an_error() {
    letter!("sparkle" body "I heard the reply.");
    let error = fimpp::capture(b"caf\xe9\n", || fimpp::catch(case::main)).value.unwrap_err();
    assert_eq!(error.message(), "the input for `the reply` is not UTF-8 text");
}
