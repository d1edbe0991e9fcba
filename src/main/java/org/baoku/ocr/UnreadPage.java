package org.baoku.ocr;

import org.baoku.model.FileContents;
import org.baoku.ocr.page.Models;

/** A page to be read. Records that have the same file in the same language share one. */
record UnreadPage(String sha256, FileContents.Page page, Models models) {}
