/** What every route shares: JSON, problem documents and query parameters. */
@NullMarked
package org.freshet.gateway.http;

import org.jspecify.annotations.NullMarked;
