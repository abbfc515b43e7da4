package org.freshet.gateway.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.Map;
import org.junit.jupiter.api.Test;

class ModuleBundleTest {
  @Test
  void aModuleComesOnceAndBeforeThoseThatImportIt() {
    Map<String, String> sources =
        Map.of(
            "/a/main.js", "import { y } from \"./y.js\";\nimport { x as z } from \"../x.js\";\n",
            "/a/y.js", "import {\n  x,\n} from \"../x.js\";\nexport function y() {}\n",
            "/x.js", "const own = `$1`;\nexport const x = own;\n");
    assertThat(ModuleBundle.of("/a/main.js", sources::get))
        .isEqualToIgnoringWhitespace(
            """
            const bundled = {};
            bundled["/x.js"] = (() => { const own = `$1`; const x = own; return { x }; })();
            bundled["/a/y.js"] = (() => {
              const { x, } = bundled["/x.js"]; function y() {} return { y };
            })();
            bundled["/a/main.js"] = (() => {
              const { y } = bundled["/a/y.js"]; const { x: z } = bundled["/x.js"]; return {};
            })();""");
  }

  @Test
  void whatCannotBeJoinedFaithfullyIsRefusedByName() {
    assertThatIllegalStateException()
        .isThrownBy(() -> ModuleBundle.of("/x.js", path -> "export let count = 0;\n"))
        .withMessageContainingAll("/x.js", "export let count");
    assertThatIllegalStateException()
        .isThrownBy(() -> ModuleBundle.of("/x.js", path -> "import { x } from \"./x.js\";\n"))
        .withMessageContaining("cycle");
  }
}
