import java.io.FileInputStream;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.flavours.PDFAFlavour;

/** Prints each rule of a veraPDF profile that a file breaks. Arguments: the profile, then files. */
public class Validate {
    public static void main(String[] arguments) throws Exception {
        VeraGreenfieldFoundryProvider.initialise();
        var flavour = PDFAFlavour.byFlavourId(arguments[0]);
        var foundry = Foundries.defaultInstance();
        for (int index = 1; index < arguments.length; index++) {
            try (var parser = foundry.createParser(new FileInputStream(arguments[index]), flavour)) {
                var result = foundry.createValidator(flavour, false).validate(parser);
                System.out.println(result.isCompliant() ? "PASS" : "FAIL");
                result.getTestAssertions().stream()
                    .map(each -> "  " + each.getRuleId().getClause() + " " + each.getMessage())
                    .distinct()
                    .forEach(System.out::println);
            }
        }
    }
}
