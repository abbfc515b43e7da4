/** What the dashboard's pages need beyond the API. These routes may change with the pages. */
@NullMarked
package org.freshet.gateway.dashboard;

import org.jspecify.annotations.NullMarked;
