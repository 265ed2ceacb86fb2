package io.github.xsdtwin.twins;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/** An enumeration on a list type names whole lists, whatever the platform's validator makes of it. */
class ListEnumerationsTest {
    private static String validate(Twin twin, String rest) {
        return twin.ask(
                "read",
                "validating",
                "<Route xmlns='urn:depot' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' " + rest + "</Route>");
    }

    @BothTwins
    void anEnumeratedListIsValidInAnySpelling(Twin twin) {
        for (String rest : List.of(
                "><Stops>1 2</Stops>",
                "><Stops>\n+1 <!-- and -->  02 </Stops>",
                "><Stops/>",
                "><Stops xsi:nil='true'/>",
                "><Stops>3</Stops><Leg km='5'>1 2</Leg>",
                "days='sat  sun'>",
                "days='fri' via='1 2'>",
                "via='-7'>")) {
            assertThat(validate(twin, rest)).as(rest).startsWith("<Route");
        }
    }

    @BothTwins
    void anyOtherListOfTheSameItemsIsNot(Twin twin) {
        for (String rest : List.of(
                "><Stops>2 1</Stops>",
                "><Stops>1</Stops>",
                "><Stops>3 3</Stops>",
                "><Leg>3</Leg>",
                "days='mon fri'>",
                "days='sat'>",
                "via='1 3'>")) {
            assertThat(validate(twin, rest)).as(rest).startsWith("!Data /Route").contains("not valid by the schema");
        }
    }
}
