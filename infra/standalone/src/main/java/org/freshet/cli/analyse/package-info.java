/** The whole assessment of a file, by the services' cores and with no broker. */
@NullMarked
package org.freshet.cli.analyse;

import org.jspecify.annotations.NullMarked;
