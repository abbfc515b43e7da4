/** The commands that run Freshet as a service, or talk to one that is running. */
@NullMarked
package org.freshet.cli.serve;

import org.jspecify.annotations.NullMarked;
