"""What a build keeps in the cache: pages, PDFs, the frame and the listings."""
